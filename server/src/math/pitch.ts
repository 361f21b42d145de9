import { Interval } from "./interval";

/** A frequency. It is held as the interval above 1 Hz, so that it stays exact as intervals do. */
export class Pitch {
  constructor(private readonly aboveOneHertz: Interval) {}

  static fromHertz(hz: number): Pitch {
    return new Pitch(Interval.fromFactor(hz));
  }

  get hz(): number {
    return this.aboveOneHertz.factor;
  }

  raise(interval: Interval): Pitch {
    return new Pitch(this.aboveOneHertz.stretch(interval));
  }

  lower(interval: Interval): Pitch {
    return this.raise(interval.invert());
  }

  intervalTo(other: Pitch): Interval {
    return other.aboveOneHertz.deviation(this.aboveOneHertz);
  }
}
