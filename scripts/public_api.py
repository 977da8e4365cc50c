#!/usr/bin/env python3
"""Writes the public API to docs/public-api.txt, or with --check fails if that file is stale."""

import difflib
import json
import os
import subprocess
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

Json = Any

ROOT = Path(__file__).resolve().parent.parent
LISTING = ROOT / "docs" / "public-api.txt"
HEADER = "# The public API with all features. `make api` writes this file."
AUTO_TRAITS = {"Send", "Sync"}


def document() -> Json:
    """Rustdoc's description of the crate."""
    cargo = os.environ.get("CARGO", "cargo")
    environment = os.environ | {"RUSTDOC": str(ROOT / "scripts" / "rustdoc-json")}
    command = [cargo, "rustdoc", "--quiet", "--locked", "--lib", "--all-features"]
    subprocess.run([*command, "--", "--cap-lints=allow"], cwd=ROOT, env=environment, check=True)
    target = ROOT / os.environ.get("CARGO_TARGET_DIR", "target")
    return json.loads((target / "doc" / "flintwork.json").read_text())


def variant(value: Json) -> tuple[str, Json]:
    """The tag and the content of a serialised enum."""
    return (value, None) if isinstance(value, str) else next(iter(value.items()))


def listed(start: str, parts: Iterable[str], end: str = "", between: str = ", ") -> str:
    """The parts between their brackets, or nothing if there are none."""
    text = between.join(parts)
    return start + text + end if text else ""


def path(named: Json) -> str:
    return str(named["path"].split("::")[-1]) + arguments(named["args"])


def arguments(args: Json) -> str:
    if args is None:
        return ""
    tag, inner = variant(args)
    if tag == "parenthesized":
        return f"({', '.join(map(type_name, inner['inputs']))}){output(inner)}"
    parts = [*map(argument, inner["args"]), *map(constraint, inner["constraints"])]
    return listed("<", parts, ">")


def argument(arg: Json) -> str:
    tag, inner = variant(arg)
    return type_name(inner) if tag == "type" else str(inner["expr"] if "expr" in inner else inner)


def constraint(item: Json) -> str:
    tag, inner = variant(item["binding"])
    return str(item["name"]) + (f" = {argument(inner)}" if tag == "equality" else bounds(inner))


def bounds(items: Json, start: str = ": ") -> str:
    def bound(item: Json) -> str:
        tag, inner = variant(item)
        if tag == "trait_bound":
            return "?" * (inner["modifier"] == "maybe") + path(inner["trait"])
        if tag == "use":
            return f"use<{', '.join(variant(captured)[1] for captured in inner)}>"
        return str(inner)

    return listed(start, map(bound, items), between=" + ")


def output(signature: Json) -> str:
    return f" -> {type_name(signature['output'])}" if signature["output"] else ""


def type_name(value: Json) -> str:
    tag, inner = variant(value)
    match tag:
        case "generic" | "primitive":
            return str(inner)
        case "resolved_path":
            return path(inner)
        case "tuple":
            return f"({', '.join(map(type_name, inner))})"
        case "slice":
            return f"[{type_name(inner)}]"
        case "array":
            return f"[{type_name(inner['type'])}; {inner['len']}]"
        case "borrowed_ref":
            lifetime = f"{inner['lifetime']} " if inner["lifetime"] else ""
            return f"&{lifetime}{'mut ' * inner['is_mutable']}{type_name(inner['type'])}"
        case "raw_pointer":
            return f"*{'mut' if inner['is_mutable'] else 'const'} {type_name(inner['type'])}"
        case "impl_trait":
            return bounds(inner, "impl ")
        case "dyn_trait":
            return "dyn " + " + ".join(path(each["trait"]) for each in inner["traits"])
        case "qualified_path":
            return f"{type_name(inner['self_type'])}::{inner['name']}"
    raise ValueError(f"unknown kind of type: {tag}")


def parameters(generics: Json) -> str:
    def parameter(item: Json) -> Iterator[str]:
        tag, inner = variant(item["kind"])
        if tag == "lifetime":
            yield item["name"]
        elif tag == "const":
            default = f" = {inner['default']}" if inner["default"] else ""
            yield f"const {item['name']}: {type_name(inner['type'])}{default}"
        elif not inner["is_synthetic"]:
            default = f" = {type_name(inner['default'])}" if inner["default"] else ""
            yield item["name"] + bounds(inner["bounds"]) + default

    return listed("<", (text for item in generics["params"] for text in parameter(item)), ">")


def where(generics: Json) -> str:
    predicates = (item.get("bound_predicate") for item in generics["where_predicates"])
    return listed(" where ", (type_name(p["type"]) + bounds(p["bounds"]) for p in predicates if p))


class Crate:
    def __init__(self, description: Json) -> None:
        self.index: dict[str, Json] = description["index"]
        self.root = self.index[str(description["root"])]

    def items(self, ids: Iterable[int | None]) -> list[Json]:
        return [self.index[str(each)] for each in ids if str(each) in self.index]

    def exports(self, module: Json, prefix: str) -> Iterator[tuple[str, Json]]:
        """Each path below `module` with its item, or with `None` for another crate's."""
        for item in self.items(module["inner"]["module"]["items"]):
            name = item["name"]
            if use := item["inner"].get("use"):
                name, item = use["name"], self.index.get(str(use["id"]))
                if use["is_glob"] and item:
                    yield from self.exports(item, prefix)
                    continue
            yield prefix + name, item
            if item and "module" in item["inner"] and not prefix.endswith("prelude::"):
                yield from self.exports(item, f"{prefix}{name}::")

    def declaration(self, name: str, item: Json) -> str:
        tag, inner = variant(item["inner"])
        open_ended = "#[non_exhaustive] " * ("non_exhaustive" in item["attrs"])
        generics = inner.get("generics") if isinstance(inner, dict) else None
        named, clause = (name + parameters(generics), where(generics)) if generics else (name, "")
        match tag:
            case "function":
                words = "".join(f"{w} " for w in ("const", "unsafe") if inner["header"][f"is_{w}"])
                inputs = ", ".join(type_name(each) for _, each in inner["sig"]["inputs"])
                if inner["sig"]["inputs"] and inner["sig"]["inputs"][0][0] == "self":
                    inputs = inputs.replace("Self", "self", 1)
                end = "" if inner["has_body"] else ";"
                return f"{words}fn {named}({inputs}){output(inner['sig'])}{clause}{end}"
            case "type_alias" | "assoc_type":
                value = f" = {type_name(inner['type'])}" if inner["type"] else ""
                return f"type {named}{bounds(inner.get('bounds', []))}{value}"
            case "constant" | "assoc_const":
                return f"const {name}: {type_name(inner['type'])}"
            case "struct_field":
                return f"{name}: {type_name(inner)}"
            case "variant":
                return open_ended + name + listed(" { ", self.members(self.fields(inner)), " }")
            case "trait":
                return f"trait {named}{bounds(inner['bounds'])}{clause}"
        return f"{open_ended}{tag} {named}{clause}"

    def fields(self, inner: Json) -> list[int | None]:
        _, shape = variant(inner["kind"])
        return list(shape["fields"] if isinstance(shape, dict) else shape or [])

    def members(self, ids: Iterable[int | None]) -> list[str]:
        return [self.declaration(item["name"], item) for item in self.items(ids)]

    def named_items(self) -> Iterator[tuple[str, list[str]]]:
        seen: set[int] = set()
        exports = sorted(self.exports(self.root, ""), key=lambda e: ("prelude::" in e[0], e[0]))
        for name, item in exports:
            if item is None or item["id"] in seen:
                yield f"use {name}", []
                continue
            seen.add(item["id"])
            tag, inner = variant(item["inner"])
            ids = self.fields(inner) if tag == "struct" else []
            if tag in ("enum", "trait"):
                ids = inner["variants" if tag == "enum" else "items"]
            yield self.declaration(name, item), self.members(ids)

    def implementations(self) -> Iterator[tuple[str, list[str]]]:
        """The methods of each type, and then its traits."""
        blocks: dict[tuple[str, str], set[str]] = {}
        for item in self.index.values():
            block = item["inner"].get("impl")
            if not block or block["blanket_impl"] or item["crate_id"] != 0:
                continue
            generics, subject = block["generics"], type_name(block["for"])
            head = f"impl{parameters(generics)} {subject}{where(generics)}"
            if block["trait"] is None:
                lines = self.members(block["items"])
            else:
                trait = path(block["trait"])
                if block["is_synthetic"] and trait not in AUTO_TRAITS:
                    continue
                if block["is_synthetic"]:
                    head = f"impl{parameters(generics)} {subject}"
                members = self.members(block["items"])
                types = listed(" { ", (m for m in members if m.startswith("type ")), " }")
                lines = [f"impl {'!' * block['is_negative']}{trait}{types}"]
            blocks.setdefault((subject.lstrip("&"), head), set()).update(lines)
        for (_, head), members_of_head in sorted(blocks.items()):
            if members_of_head - {"impl StructuralPartialEq"}:
                yield head, sorted(members_of_head - {"impl StructuralPartialEq"})

    def listing(self) -> str:
        lines = [HEADER]
        for section in self.named_items(), self.implementations():
            lines.append("")
            for head, members in section:
                lines += [head, *(f"    {member}" for member in members)]
        return "\n".join(lines) + "\n"


def main() -> None:
    listing = Crate(document()).listing()
    if sys.argv[1:] != ["--check"]:
        LISTING.write_text(listing)
    elif (committed := LISTING.read_text()) != listing:
        sys.stdout.writelines(
            difflib.unified_diff(committed.splitlines(True), listing.splitlines(True))
        )
        sys.exit("The public API has changed. If that is meant, run `make api`.")


if __name__ == "__main__":
    main()
