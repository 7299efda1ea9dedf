// Passes of a Stockham autosort transform, decimating in frequency. A pass of radix r reads r
// blocks of `groups` runs, each `run` bytes long, and writes `groups` blocks of r runs; group p
// has its own r − 1 twiddle factors. A run holds independent lines side by side. With one group
// every factor is 1 and each butterfly writes where it read, so the pass may work in place.
import { add, madd, mul, nmadd, pair, sub, swap, times } from "./_complex_lane.as";

const FACTOR: usize = 32;

export function radix2(to: usize, from: usize, factors: usize, groups: usize, run: usize): void {
  const block = groups * run;
  for (const end = from + block; from < end;) {
    const runEnd = from + run;
    do {
      const x0 = v128.load(from);
      const x1 = v128.load(from + block);
      const y0 = add(x0, x1);
      let y1 = sub(x0, x1);
      if (groups > 1) {
        y1 = times(y1, factors);
      }
      v128.store(to, y0);
      v128.store(to + run, y1);
      from += 16;
      to += 16;
    } while (from < runEnd);
    to += run;
    factors += FACTOR;
  }
}

export function radix3(to: usize, from: usize, factors: usize, groups: usize, run: usize): void {
  const half = pair(0.5, 0.5);
  const sine = pair(0.8660254037844386, -0.8660254037844386);
  const block = groups * run;
  for (const end = from + block; from < end;) {
    const runEnd = from + run;
    do {
      const x0 = v128.load(from);
      const x1 = v128.load(from + block);
      const x2 = v128.load(from + 2 * block);
      const sum = add(x1, x2), turned = swap(sub(x1, x2));
      const middle = nmadd(half, sum, x0);
      const y0 = add(x0, sum);
      let y1 = madd(sine, turned, middle), y2 = nmadd(sine, turned, middle);
      if (groups > 1) {
        y1 = times(y1, factors);
        y2 = times(y2, factors + FACTOR);
      }
      v128.store(to, y0);
      v128.store(to + run, y1);
      v128.store(to + 2 * run, y2);
      from += 16;
      to += 16;
    } while (from < runEnd);
    to += 2 * run;
    factors += 2 * FACTOR;
  }
}

export function radix4(to: usize, from: usize, factors: usize, groups: usize, run: usize): void {
  const flip = pair(1, -1);
  const block = groups * run;
  for (const end = from + block; from < end;) {
    const runEnd = from + run;
    do {
      const x0 = v128.load(from);
      const x1 = v128.load(from + block);
      const x2 = v128.load(from + 2 * block);
      const x3 = v128.load(from + 3 * block);
      const s0 = add(x0, x2), d0 = sub(x0, x2);
      const s1 = add(x1, x3), d1 = swap(sub(x1, x3));
      const y0 = add(s0, s1);
      let y1 = madd(flip, d1, d0), y2 = sub(s0, s1), y3 = nmadd(flip, d1, d0);
      if (groups > 1) {
        y1 = times(y1, factors);
        y2 = times(y2, factors + FACTOR);
        y3 = times(y3, factors + 2 * FACTOR);
      }
      v128.store(to, y0);
      v128.store(to + run, y1);
      v128.store(to + 2 * run, y2);
      v128.store(to + 3 * run, y3);
      from += 16;
      to += 16;
    } while (from < runEnd);
    to += 3 * run;
    factors += 3 * FACTOR;
  }
}

export function radix5(to: usize, from: usize, factors: usize, groups: usize, run: usize): void {
  const cos1 = pair(0.30901699437494745, 0.30901699437494745),
    cos2 = pair(-0.8090169943749475, -0.8090169943749475);
  const sin1 = pair(0.9510565162951535, -0.9510565162951535);
  const sin2 = pair(0.5877852522924731, -0.5877852522924731);
  const block = groups * run;
  for (const end = from + block; from < end;) {
    const runEnd = from + run;
    do {
      const x0 = v128.load(from);
      const x1 = v128.load(from + block);
      const x2 = v128.load(from + 2 * block);
      const x3 = v128.load(from + 3 * block);
      const x4 = v128.load(from + 4 * block);
      const s1 = add(x1, x4), d1 = swap(sub(x1, x4));
      const s2 = add(x2, x3), d2 = swap(sub(x2, x3));
      const even1 = madd(cos2, s2, madd(cos1, s1, x0)), odd1 = madd(sin2, d2, mul(sin1, d1));
      const even2 = madd(cos1, s2, madd(cos2, s1, x0)), odd2 = nmadd(sin1, d2, mul(sin2, d1));
      const y0 = add(x0, add(s1, s2));
      let y1 = add(even1, odd1), y2 = add(even2, odd2);
      let y3 = sub(even2, odd2), y4 = sub(even1, odd1);
      if (groups > 1) {
        y1 = times(y1, factors);
        y2 = times(y2, factors + FACTOR);
        y3 = times(y3, factors + 2 * FACTOR);
        y4 = times(y4, factors + 3 * FACTOR);
      }
      v128.store(to, y0);
      v128.store(to + run, y1);
      v128.store(to + 2 * run, y2);
      v128.store(to + 3 * run, y3);
      v128.store(to + 4 * run, y4);
      from += 16;
      to += 16;
    } while (from < runEnd);
    to += 4 * run;
    factors += 4 * FACTOR;
  }
}

export function radix8(to: usize, from: usize, factors: usize, groups: usize, run: usize): void {
  const flip = pair(1, -1);
  const root = pair(0.7071067811865476, 0.7071067811865476);
  const block = groups * run;
  for (const end = from + block; from < end;) {
    const runEnd = from + run;
    do {
      const x0 = v128.load(from);
      const x1 = v128.load(from + block);
      const x2 = v128.load(from + 2 * block);
      const x3 = v128.load(from + 3 * block);
      const x4 = v128.load(from + 4 * block);
      const x5 = v128.load(from + 5 * block);
      const x6 = v128.load(from + 6 * block);
      const x7 = v128.load(from + 7 * block);
      const s0 = add(x0, x4), d0 = sub(x0, x4), s2 = add(x2, x6), d2 = swap(sub(x2, x6));
      const s1 = add(x1, x5), d1 = sub(x1, x5), s3 = add(x3, x7), d3 = sub(x3, x7);
      const even0 = add(s0, s2), odd0 = add(s1, s3);
      const even2 = sub(s0, s2), odd2 = swap(sub(s1, s3));
      const across = sub(d1, d3), along = swap(add(d1, d3));
      const even1 = madd(flip, d2, d0), odd1 = madd(flip, along, across);
      const even3 = nmadd(flip, d2, d0), odd3 = nmadd(flip, along, across);
      const y0 = add(even0, odd0);
      let y4 = sub(even0, odd0);
      let y1 = madd(root, odd1, even1), y5 = nmadd(root, odd1, even1);
      let y2 = madd(flip, odd2, even2), y6 = nmadd(flip, odd2, even2);
      let y3 = nmadd(root, odd3, even3), y7 = madd(root, odd3, even3);
      if (groups > 1) {
        y1 = times(y1, factors);
        y2 = times(y2, factors + FACTOR);
        y3 = times(y3, factors + 2 * FACTOR);
        y4 = times(y4, factors + 3 * FACTOR);
        y5 = times(y5, factors + 4 * FACTOR);
        y6 = times(y6, factors + 5 * FACTOR);
        y7 = times(y7, factors + 6 * FACTOR);
      }
      v128.store(to, y0);
      v128.store(to + run, y1);
      v128.store(to + 2 * run, y2);
      v128.store(to + 3 * run, y3);
      v128.store(to + 4 * run, y4);
      v128.store(to + 5 * run, y5);
      v128.store(to + 6 * run, y6);
      v128.store(to + 7 * run, y7);
      from += 16;
      to += 16;
    } while (from < runEnd);
    to += 7 * run;
    factors += 7 * FACTOR;
  }
}
