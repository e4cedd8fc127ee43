export { type CommandHandler, type Commands, handleCommands } from './commands.js';
