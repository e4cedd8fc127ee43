import '../../controls/progress/index.js';
import '../../controls/text-field/index.js';
import '../alert/index.js';

export { setSounds } from '../../behaviors/feedback/sound.js';
export { type AlertOptions, type ConfirmOptions, type PromptOptions, alert, confirm, prompt } from './ask.js';
export { type Progress, type ProgressOptions, progress } from './progress.js';
