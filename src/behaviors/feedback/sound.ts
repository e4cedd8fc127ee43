import { expectThat } from '../../core/errors.js';

let enabled = false;
let context: AudioContext | undefined;

/** Turns the alert sound on or off. It is off to begin with. */
export function setSounds(on: boolean): void {
  expectThat(typeof on === 'boolean', 'setSounds()', 'true or false', on);
  enabled = on;
}

/** Two soft partials that die away, a fifth apart. */
export function beep(): void {
  if (!enabled) return;
  const audio = (context ??= new AudioContext());
  const end = audio.currentTime + 0.28;
  const volume = new GainNode(audio, { gain: 0.12 });
  volume.gain.setValueAtTime(0.12, audio.currentTime).exponentialRampToValueAtTime(0.001, end);
  volume.connect(audio.destination);
  for (const frequency of [587, 880]) {
    const tone = new OscillatorNode(audio, { frequency, type: 'triangle' });
    tone.connect(volume);
    tone.start();
    tone.stop(end);
  }
  void audio.resume();
}
