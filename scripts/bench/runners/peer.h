/* Times a C peer, which includes this header and defines `prepare`, `run` and `answer`.
 * Arguments: FOLDER REPETITIONS LEAST_SECONDS. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Untimed set-up, which reads the row's inputs with the three functions below. */
void prepare(void);
/* The timed work; it is called many times. */
void run(void);
/* The numbers to compare after the last run, and how many they are. */
const double *answer(size_t *count);

static const char *peer_folder;

static FILE *peer_open(const char *name, const char *extension, const char *mode) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s.%s", peer_folder, name, extension);
  FILE *file = fopen(path, mode);
  if (!file) {
    perror(path);
    exit(1);
  }
  return file;
}

static void *peer_read(const char *name, const char *extension, size_t width, size_t *count) {
  FILE *file = peer_open(name, extension, "rb");
  fseek(file, 0, SEEK_END);
  size_t bytes = (size_t)ftell(file);
  rewind(file);
  void *values = malloc(bytes + 1);
  if (!values || fread(values, 1, bytes, file) != bytes) {
    perror(name);
    exit(1);
  }
  fclose(file);
  if (count) *count = bytes / width;
  return values;
}

/* A Float64Array input; `count` may be NULL. */
static inline double *input_doubles(const char *name, size_t *count) {
  return peer_read(name, "f64", sizeof(double), count);
}

/* An Int32Array input; `count` may be NULL. */
static inline int *input_integers(const char *name, size_t *count) {
  return peer_read(name, "i32", sizeof(int), count);
}

static inline double input_number(const char *name) { return *input_doubles(name, NULL); }

/* Zero where the system does not say. */
static long peer_peak_bytes(void) {
  long kibibytes = 0;
  char line[256];
  FILE *status = fopen("/proc/self/status", "r");
  while (status && fgets(line, sizeof line, status)) sscanf(line, "VmHWM: %ld", &kibibytes);
  if (status) fclose(status);
  return 1024 * kibibytes;
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  peer_folder = argv[1];
  prepare();

  /* Called through a volatile pointer, so that the compiler cannot merge repeated runs. */
  void (*volatile timed)(void) = run;
  double best = 1e300, least_seconds = atof(argv[3]);
  for (int repetition = 0; repetition < atoi(argv[2]); repetition++) {
    clock_t start = clock();
    double elapsed;
    long runs = 0;
    do {
      timed();
      runs++;
      elapsed = (double)(clock() - start) / CLOCKS_PER_SEC;
    } while (elapsed < least_seconds);
    if (elapsed / runs < best) best = elapsed / runs;
  }

  FILE *timing = peer_open("timing", "json", "w");
  fprintf(timing, "{\"seconds\": %.9g, \"peakBytes\": %ld, \"note\": \"C compiler %s\"}", best,
          peer_peak_bytes(), __VERSION__);
  size_t count;
  const double *values = answer(&count);
  FILE *file = peer_open("answer", "f64", "wb");
  return fwrite(values, sizeof(double), count, file) != count || fclose(file) || fclose(timing);
}
