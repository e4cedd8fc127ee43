import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const preferences = {
  profile: ['Default', 'default'],
  speechServerFactory: 'transcript',
  enableBraille: false,
  enableSound: false,
  enableKeyEcho: false,
  enablePositionSpeaking: true,
  enableMnemonicSpeaking: true,
  progressBarUpdateInterval: 0,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

/** The real Orca, with a transcript in place of its voice. */
export class Orca {
  #reports = new EventEmitter();
  #phrases = [];
  #idleReports = 0;
  #process;

  async start() {
    const folder = join(homedir(), 'orca');
    mkdirSync(folder, { recursive: true });
    const settings = { general: preferences, profiles: { default: preferences }, pronunciations: {}, keybindings: {} };
    writeFileSync(join(folder, 'user-settings.conf'), JSON.stringify(settings));
    const env = { ...process.env, PYTHONPATH: import.meta.dirname, PYTHONDONTWRITEBYTECODE: '1' };
    this.#process = spawn('orca', ['--user-prefs', folder], { env, stdio: ['ignore', 'pipe', 'ignore'] });
    process.once('exit', () => this.#process.kill('SIGKILL'));
    createInterface(this.#process.stdout).on('line', (line) => this.#note(line));
    await this.listen((speech) => speech !== '', 60_000);
  }

  async stop() {
    if (this.#process.kill('SIGKILL')) await once(this.#process, 'exit');
  }

  /**
   * All that was said since the last call. It waits until `isComplete` accepts the speech, or `patience` ms have gone
   * by, and then until Orca has come to rest, so that words said twice are caught.
   */
  async listen(isComplete, patience, restingReports = 6) {
    const speech = () => this.#phrases.join(' ');
    const deadline = Date.now() + patience;
    while (!isComplete(speech()) && Date.now() < deadline) await this.#nextReport();
    this.#idleReports = 0;
    while (this.#idleReports < restingReports) await this.#nextReport();
    return this.#phrases.splice(0).join(' ');
  }

  async #nextReport() {
    await once(this.#reports, 'report', { signal: AbortSignal.timeout(60_000) }).catch(() => {
      throw new Error('Orca does not answer. Only one can run for a user: is another running?');
    });
  }

  #note(line) {
    if (!line.startsWith('{')) return;
    const { words, idle } = JSON.parse(line);
    this.#idleReports = idle ? this.#idleReports + 1 : 0;
    if (words?.trim()) this.#phrases.push(words.trim());
    this.#reports.emit('report');
  }
}
