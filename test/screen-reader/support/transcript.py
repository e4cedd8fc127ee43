"""A speech server for Orca that prints what it would say, as lines of JSON."""
import json

from gi.repository import GLib
from orca import speechserver

IDLE_REPORT_MS = 40


def report(**entry):
    print(json.dumps(entry), flush=True)


class SpeechServer(speechserver.SpeechServer):
    @staticmethod
    def getSpeechServer(info=None):
        return SpeechServer()

    def getInfo(self):
        return ["Transcript", "transcript"]

    def speak(self, text=None, acss=None, interrupt=True):
        report(words=text or "")

    def speakCharacter(self, character, acss=None):
        self.speak(character)

    def sayAll(self, utteranceIterator, progressCallback):
        for context, _voice in utteranceIterator:
            self.speak(context.utterance)


def report_idle():
    report(idle=True)
    return GLib.SOURCE_CONTINUE


# Orca takes its events at a higher priority, so this runs only when it has none left.
GLib.timeout_add(IDLE_REPORT_MS, report_idle, priority=GLib.PRIORITY_LOW)
