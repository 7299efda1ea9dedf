# Copy to .gitlab-ci.yml in a project whose package.json depends on flowproof.
# Add what builds your solver to the image, and the command that builds it to FLOWPROOF_PREPARE.
flowproof:
  image: node:22-bookworm
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    GIT_DEPTH: "0"
    FLOWPROOF_PREPARE: ""
  before_script:
    - npm ci
  script:
    # Outside a merge request the base is empty, and every case runs.
    - >-
        sh node_modules/flowproof/scripts/ci/gate.sh "${CI_MERGE_REQUEST_DIFF_BASE_SHA:-}" reports/out
        "$CI_PROJECT_DIR/node_modules/.bin/flowproof" verify --config flowproof.toml
  artifacts:
    when: always
    paths:
      - reports/out/
    reports:
      junit: reports/out/junit.xml
