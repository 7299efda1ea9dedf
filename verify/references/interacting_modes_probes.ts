/** The coarse run of {@link PROBES}, on which every term of a scheme leaves a mark. */
export const PROBE_RUN = { size: 14, viscosity: 0.01, endTime: 0.2 } as const;

/**
 * The interacting modes after {@link PROBE_RUN}, stepped by each scheme's own rule: u and v in the
 * first cell, and the energy. They come from the project's second implementation of the schemes,
 * in NumPy; scripts/bench/peers/interacting_modes.py prints them.
 */
export const PROBES = {
  "godunov-projection": [-0.1157307963014, 0.0594865279630, 0.2430640020012],
  "upwind-vorticity": [-0.0944465035317, 0.0750104335656, 0.2339324300672],
  "pressure-poisson": [-0.1108812402906, 0.0780092639125, 0.2419674124856],
  "eno": [-0.0996316847938, 0.0758888489456, 0.2391120626811],
  "centred-vorticity": [-0.1074917589259, 0.0795754938733, 0.2416283617663],
  "pseudospectral": [-0.1086997670265, 0.0757383106825, 0.2423976085290],
  "pressure-poisson-hyperviscous": [-0.1085506030336, 0.0796386449189, 0.2412903799877],
  "pressure-poisson-second-order": [-0.1104737060157, 0.1104347339434, 0.2406651043411],
  "eno-centred": [-0.1107921701300, 0.0705486960526, 0.2425106192348],
  "pseudospectral-convective": [-0.1087101804602, 0.0756486356876, 0.2423976123377],
} as const;
