"""Gives --arg and --param to widgets, Glue options and the command line."""

import argparse
import re
import sys
from dataclasses import dataclass, field

from oracle.port.arguments import as_text
from oracle.port.script.run import Given, current, patch, refuse

POSITION = re.compile(r"(?:argv)?(\d{1,2})")


@dataclass
class Options:
    given: dict[str, object]
    defaults: dict[str, object] = field(default_factory=dict)
    # Every name that the job has asked for or declared, in order.
    asked: dict[str, None] = field(default_factory=dict)
    missing: dict[str, None] = field(default_factory=dict)

    def __contains__(self, name: str) -> bool:
        return self.spelling(name) in self.given or name in self.defaults

    def spelling(self, name: str) -> str:
        """As the user wrote it: `run_date` may stand for `run-date`."""
        same = (n for n in self.given if _plain(n) == _plain(name))
        return next(same, name)

    def declare(self, name: str, default: object) -> None:
        self.asked[self.spelling(name)] = None
        self.defaults.setdefault(name, default)

    def value(self, name: str) -> object:
        self.asked[self.spelling(name)] = None
        if name in self:
            return self.given.get(
                self.spelling(name), self.defaults.get(name)
            )
        if current().is_survey:
            self.missing[name] = None
            return name
        raise MissingOption(name)

    def text(self, name: str) -> str:
        return as_text(self.value(name))

    def command_line(self, source: str) -> list[str]:
        """What follows the script's name in sys.argv."""
        numbered = {
            int(found[1]): name
            for name in self.given
            if (found := POSITION.fullmatch(name))
        }
        words = [
            self.text(numbered.get(at, f"argv{at}"))
            for at in range(1, max(numbered, default=0) + 1)
        ]
        for name, value in self.given.items():
            for flag in {f"--{name}", f"--{name.replace('_', '-')}"}:
                if re.search(f"['\"]{re.escape(flag)}['\"=]", source):
                    # The job looks for it in sys.argv, or click does.
                    self.asked[name] = None
                    words += [flag, as_text(value)]
        return words


class MissingOption(Exception):
    """A job may catch it and use a default, as it would in production."""

    def __init__(self, name: str) -> None:
        super().__init__(
            f"the job needs a value for `{name}`. Add --arg \"{name}='TEXT'\""
        )
        self.name = name


class CommandLine(list[str]):
    """sys.argv, which names the flag to add when it is too short."""

    def __getitem__(self, at: Given) -> Given:
        if isinstance(at, int) and at >= len(self):
            if current().is_survey:
                return current().options.text(f"argv{at}")
            raise MissingPosition(f"argv{at}")
        return super().__getitem__(at)


class MissingPosition(MissingOption, IndexError):
    pass


def _plain(name: str) -> str:
    return name.lstrip("-").replace("-", "_")


def install() -> None:
    patch(argparse.ArgumentParser, "parse_known_args", _parse)


def _parse(
    real: Given, parser: Given, args: Given = None, namespace: Given = None
) -> Given:
    if args is not None and list(args) not in (sys.argv, sys.argv[1:]):
        return real(parser, args, namespace)

    def reject(message: str) -> None:
        refuse(f"argparse says: {message}. Change that --arg or --param.")

    parser.error = reject
    return real(parser, _words_for(parser), namespace)


def _words_for(parser: Given) -> list[str]:
    options = current().options
    flags: list[str] = []
    positions: list[str] = []
    for action in parser._actions:
        if action.default == argparse.SUPPRESS and action.nargs == 0:
            continue  # --help and --version.
        names = [action.dest, *map(_plain, action.option_strings)]
        name = next(
            (n for n in names if options.spelling(n) in options.given), None
        )
        if name is None and not action.required:
            options.declare(action.dest, action.default)
            continue
        value = options.value(name or action.dest)
        if name is None:
            # A survey goes on with a value that any flag can take.
            action.type = action.choices = None
        many = value if isinstance(value, list | tuple) else [value]
        texts = [as_text(each) for each in many]
        if not action.option_strings:
            positions += texts
            if action.nargs == argparse.PARSER and texts[0] in action.choices:
                positions += _words_for(action.choices[texts[0]])
        elif action.nargs == 0:
            flags += _switch(action, value)
        elif action.nargs in (None, "?"):
            flags += [f"{action.option_strings[-1]}={t}" for t in texts]
        else:
            flags += [action.option_strings[-1], *texts]
    has_commands = parser._subparsers is not None
    return flags + positions if has_commands else positions + flags


def _switch(action: Given, value: object) -> list[str]:
    is_on = as_text(value).lower() == "true"
    if isinstance(action, argparse.BooleanOptionalAction):
        return [action.option_strings[0 if is_on else -1]]
    # For `--no-cache` with dest="cache", the value is that of `cache`.
    is_dest = (
        current().options.spelling(action.dest) in current().options.given
    )
    is_passed = is_on != (is_dest and action.const is False)
    return [action.option_strings[-1]] * is_passed
