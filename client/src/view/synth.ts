export interface Voice {
  /** Fades it out, at once or at a time of the context's clock. */
  release(at?: number): void;
}

/** A few soft harmonics, so that the beating of a tempered interval can be heard. */
const HARMONICS = [0, 1, 0.5, 0.3, 0.15, 0.1, 0.05];
/** Twelve voices at once stay below full scale. */
const LEVEL = 0.08;
const MOST_VOICES = 12;
/** Time constants in seconds. Every change of level is a curve, since a jump would click. */
const ATTACK = 0.008;
const DECAY = 0.04;

export class Synth {
  private readonly sounding = new Set<Voice>();
  private readonly wave: PeriodicWave;

  constructor(private readonly context: BaseAudioContext) {
    this.wave = context.createPeriodicWave(
      HARMONICS.map(() => 0),
      HARMONICS,
    );
  }

  /** Undefined for a frequency that cannot be heard. */
  start(hz: number, at: number = this.context.currentTime): Voice | undefined {
    const { context, sounding } = this;
    if (!(hz >= 16 && hz < Math.min(20_000, context.sampleRate / 2))) return undefined;
    if (sounding.size >= MOST_VOICES) [...sounding][0]!.release();
    const oscillator = new OscillatorNode(context, { frequency: hz, periodicWave: this.wave });
    const level = new GainNode(context, { gain: 0 });
    oscillator.connect(level).connect(context.destination);
    level.gain.setTargetAtTime(LEVEL, at, ATTACK);
    oscillator.start(at);
    const voice: Voice = {
      release(when = context.currentTime) {
        if (!sounding.delete(voice)) return;
        const from = Math.max(when, at);
        level.gain.setTargetAtTime(0, from, DECAY);
        oscillator.stop(from + 10 * DECAY);
      },
    };
    oscillator.onended = () => level.disconnect();
    sounding.add(voice);
    return voice;
  }

  releaseAll(): void {
    for (const voice of this.sounding) voice.release();
  }
}
