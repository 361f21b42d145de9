import { Synth, type Voice } from "./synth";

/** Notes that sound together, and the degree to light up meanwhile. */
export interface Step {
  frequencies: number[];
  seconds: number;
  degree?: number;
}

/** Plays sequences and held keys, and can always fall silent. */
export class Player {
  private audio?: { context: AudioContext; synth: Synth };
  private readonly held = new Map<string, Voice | undefined>();
  private timer?: ReturnType<typeof setTimeout>;
  /** The degree that sounds now, if any. */
  onSound: (degree: number | undefined) => void = () => undefined;

  /** False until the user has clicked or typed in the view: before that, a browser keeps it silent. */
  get isAllowed(): boolean {
    return navigator.userActivation?.hasBeenActive ?? this.audio !== undefined;
  }

  play(steps: Step[]): void {
    this.stop();
    const next = (index: number): void => {
      const step = steps[index];
      this.onSound(step?.degree);
      if (!step) return;
      const voices = step.frequencies.map((hz) => this.synth.start(hz));
      this.timer = setTimeout(() => {
        for (const voice of voices) voice?.release();
        next(index + 1);
      }, 1000 * step.seconds);
    };
    next(0);
  }

  press(key: string, hz: number, degree: number): void {
    if (this.held.has(key)) return;
    this.held.set(key, this.synth.start(hz));
    this.onSound(degree);
  }

  lift(key: string): void {
    this.held.get(key)?.release();
    if (this.held.delete(key) && this.held.size === 0) this.onSound(undefined);
  }

  liftAll(): void {
    for (const key of this.held.keys()) this.lift(key);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.held.clear();
    this.audio?.synth.releaseAll();
    this.onSound(undefined);
  }

  private get synth(): Synth {
    if (!this.audio) {
      const context = new AudioContext();
      this.audio = { context, synth: new Synth(context) };
    }
    void this.audio.context.resume();
    return this.audio.synth;
  }
}

/** Each note by itself, and then all together. */
export function brokenThenWhole(frequencies: number[]): Step[] {
  const alone = frequencies.length > 1 ? frequencies.map((hz) => ({ frequencies: [hz], seconds: 0.4 })) : [];
  return [...alone, { frequencies, seconds: 1.4 }];
}
