/** The Edit menu's commands for whatever has focus. */
import { hasFocusWithin, isTextEntry, tabStops } from '../../behaviors/keyboard/focus.js';
import { emitEdit } from '../../core/events.js';
import { isHtmlElement, isUpgraded } from '../../core/nodes.js';
import type { Phrase } from '../../core/phrases.js';
import { say, sayWith } from '../../core/strings.js';
import { contains } from '../../core/tree.js';
import { trackedFields } from '../undo/track-text.js';
import type { UndoManager } from '../undo/undo-manager.js';
import { type CommandHandler, handlerIn } from './commands.js';
import { paste } from './paste.js';
import {
  announce,
  hasSelection,
  isField,
  isWritable,
  offerKey,
  selectedText,
  useBrowsersHistory,
} from './text-editing.js';

/** A history's names are undefined when it has no step, and empty for a step that has none. */
type History = Pick<UndoManager, 'undo' | 'redo' | 'undoName' | 'redoName'>;

export function undoCommands(element: Element, history: History): Record<'undo' | 'redo', CommandHandler> {
  const command = (action: 'undo' | 'redo', can: Phrase, cannot: Phrase): CommandHandler => ({
    run: () => history[action](),
    enabled: () => history[`${action}Name`] !== undefined,
    label: (name = history[`${action}Name`]) =>
      name === undefined ? say(element, cannot) : sayWith(element, can, name).trim(),
  });
  return { undo: command('undo', 'Undo {0}', 'Can’t Undo'), redo: command('redo', 'Redo {0}', 'Can’t Redo') };
}

/** The history of an editor that has its own, or else the browser's. A rich editor does not say whether it has a step. */
function historyOf(editor: HTMLElement): History {
  const nameFor = (action: string): string | undefined =>
    isWritable(editor) && (!isField(editor) || editor.ownerDocument.queryCommandEnabled(action)) ? '' : undefined;
  return {
    undoName: nameFor('undo'),
    redoName: nameFor('redo'),
    undo: () => announce(editor, 'historyUndo') && useBrowsersHistory(editor, 'undo'),
    redo: () => announce(editor, 'historyRedo') && useBrowsersHistory(editor, 'redo'),
  };
}

function editorCommands(editor: HTMLElement): Record<string, CommandHandler> {
  const exec = (command: string): boolean => editor.ownerDocument.execCommand(command);
  const canRemove = (): boolean => isWritable(editor) && hasSelection(editor);
  return {
    // A rich editor must hear of `cut` before it is told to delete.
    cut: { enabled: canRemove, run: () => (!isField(editor) || announce(editor, 'deleteByCut')) && exec('cut') },
    copy: { enabled: () => hasSelection(editor), run: () => exec('copy') },
    paste: { enabled: () => isWritable(editor), run: () => paste(editor) },
    delete: {
      enabled: canRemove,
      run: () => offerKey(editor, 'delete') && announce(editor, 'deleteContentBackward') && exec('delete'),
    },
    'select-all': { run: () => (offerKey(editor, 'selectAll') || !hasSelection(editor)) && exec('selectAll') },
  };
}

/**
 * The editor and the elements that wrap it. A window, or anything else that takes focus, has Edit commands for things
 * of its own, and so has what holds a text field among other controls.
 */
function editorParts(editor: HTMLElement, chain: Element[]): Element[] {
  const isMore = (element: Element): boolean =>
    element.matches('aqua-window,aqua-app,dialog') ||
    (isHtmlElement(element) && element.tabIndex >= 0) ||
    (isField(editor) && tabStops(element).some((stop) => !contains(editor, stop)));
  const end = chain.findIndex((element) => element !== editor && isMore(element));
  return end < 0 ? chain : chain.slice(0, end);
}

function commandOfEditor(name: string, editor: HTMLElement, chain: Element[]): CommandHandler | undefined {
  const isHistory = name === 'undo' || name === 'redo';
  const manager = isHistory ? chain.map((element) => trackedFields.get(element)).find(Boolean) : undefined;
  const commands: Record<string, CommandHandler> = isHistory
    ? undoCommands(editor, manager ?? historyOf(editor))
    : editorCommands(editor);
  const standard = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!standard) return undefined;
  const own = handlerIn(chain, name) && handlerIn(editorParts(editor, chain), name);
  if (own || manager) return own ?? standard;
  const run = (): unknown => {
    // A toolbar's button may have taken focus, and `execCommand` goes by that.
    if (!hasFocusWithin(editor)) editor.focus({ preventScroll: true });
    return standard.run();
  };
  return { ...standard, run, native: true };
}

/** What lists, tables, icon views and column browsers have in common. */
interface SelectingView extends Element {
  readonly multiple: boolean;
  selectAll(): void;
}

const isView = (element: Element): element is SelectingView => isUpgraded(element) && 'selectAll' in element;

/** The handler of an Edit command for a focused field or editor, for a view that can select all, or for selected text. */
export function editCommand(name: string, chain: Element[]): CommandHandler | undefined {
  const focus = isHtmlElement(chain[0]) ? chain[0] : undefined;
  if (focus && isTextEntry(focus)) return commandOfEditor(name, focus, chain);
  const view = name === 'select-all' && chain.find(isView);
  if (view) return { native: true, enabled: () => view.multiple, run: () => (view.selectAll(), emitEdit(view)) };
  if (name !== 'copy' || !focus || !selectedText(focus)) return undefined;
  return { native: true, run: () => focus.ownerDocument.execCommand('copy') };
}
