import { expectThat } from '../../core/errors.js';

/** Only `setSounds()` names the synthesizer, so a page that never calls it does not load that. */
let play: (() => void) | undefined;
let context: AudioContext | undefined;

/** Turns the alert sound on or off. It is off to begin with. */
export function setSounds(on: boolean): void {
  expectThat(typeof on === 'boolean', 'setSounds()', 'true or false', on);
  play = on ? chime : undefined;
}

export function beep(): void {
  play?.();
}

/** Two soft partials that die away, a fifth apart. */
function chime(): void {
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
