/** What shows only when it is opened: an example's name, and the code that opens it. */
export const openedScenes = [
  ['alert', `$('#erase').show()`],
  ['alert', `$('#rename-button').click()`],
  ['dialog', `$('#sign-in').show()`],
  ['sheet', `$('#changes').show()`],
  ['print-sheet', `$('#printing').show()`],
  ['file-dialog', `$('#ask-open').click()`],
  ['file-dialog', `$('#ask-save').click()`],
  ['toolbar', `$('aqua-toolbar').customize()`],
  ['menu-bar', `$('aqua-menu:nth-child(2)').show(); await pause(100); $('aqua-menu aqua-menu').show()`],
  ['menu-bar', `$('aqua-menu:nth-child(3)').show()`],
  ['popup-button', `$('aqua-popup-button').show()`],
  ['combo-box', `$('aqua-combo-box').focus(); $('aqua-combo-box').show()`],
  ['context-menu', `$('aqua-context-menu').show({ x: 200, y: 40 })`],
  ['help-tag', `$('aqua-help-tag').show()`],
  ['color-well', `$('aqua-color-well').focus(); $('aqua-color-well').click()`],
  ['dock', `$('aqua-dock-item').focus(); $('aqua-dock-item').show()`],
  ['app', `const note = $('aqua-app').newDocument(); note.markModified(); note.close()`],
  // Last, since it ends with another alert.
  ['alert', `$('#copy-button').click()`],
];
