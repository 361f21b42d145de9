import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { withSafeFixes } from "../../server/src/features/actions";
import { inspectBytes } from "../../server/src/model/saved-file";
import { DEFAULT_SETTINGS } from "../../server/src/model/settings";
import { encodingNamed } from "../../server/src/notation/code-pages/names";
import { decodeFile, decodesLosslessly } from "../../server/src/notation/encoding";
import { problemsIn } from "../support/documents";

const DESCRIPTIONS = {
  "windows-1252":
    "Größe|Père Händel|Afinación española|Afinação, divisões|Søren Stråhle|Satie’s “Gnossienne”|¼-comma, 5¢ ± 1°|" +
    "Íslenskur þjóðlagastigi|Così è, più|Cœur, à côté|Ääni ja sävel|Bølge på ærø|Huáng Zhong, Yìng|ÉCHELLE TEMPÉRÉE",
  "windows-1250":
    "Přirozené ladění|Strój równomiernie temperowany, dźwięk|Középhangú hangolás, első változat|Janáček|Dvořák|" +
    "Skala góralska, Łódź|Čtvrttónová stupnice, Hába|Skala pięciotonowa|Istarska ljestvica, Matetić|Gamă românească",
  "iso-8859-2": "Strój średniotonowy, dźwięk|Leoš Janáček",
  "windows-1251":
    "Лад|Чистый строй|Пифагоров строй, 12 ступеней|Гамма Оголевца|Природний звукоряд трембіти|Bach, темперация|ГАММА ДО МАЖОР",
  "koi8-r": "Чистый строй|равномерная темперация",
  ibm866: "Чистый строй|Равномерная темперация",
  shift_jis: "平調子|琉球音階|日本の音階 ソ表|Koto 雲井調子|純正律|ピタゴラス|尺八",
  "euc-jp": "日本の音階|平調子",
  gbk: "五声音阶|三分损益法|十二平均律|Guqin 古琴|朱载堉新法密率|曾侯乙编钟",
  big5: "五聲音階|三分損益法十二律",
  "euc-kr": "평조 음계",
};
const CASES = Object.entries(DESCRIPTIONS).flatMap(([name, list]) => list.split("|").map((text) => [name, text]));
const scale = (description, pitch = "3/2") => `! a.scl\r\n${description}\r\n 2\r\n ${pitch} ${description}\r\n 2/1\r\n`;
const fixed = (bytes, named) => Buffer.from(withSafeFixes("scale", bytes, "a.scl", DEFAULT_SETTINGS, named));
const withStray = (text) => Buffer.from(Buffer.from(text).map((byte) => (byte === 0x40 ? 0xe9 : byte)));

test.each(CASES)("%s: %s keeps its letters, and its bytes through a fix", (name, description) => {
  const short = `${description}\n1\n2/1\n`;
  expect(decodeFile(iconv.encode(short, name)).text).toBe(short);
  expect(fixed(iconv.encode(scale(description, "3 / 2"), name))).toEqual(iconv.encode(scale(description), name));
});

test.each(["Größe caf@", "Чистый строй @", "平調子 @", "C♯ caf@", "Andr@ Bédos"])(
  "UTF-8 with a stray byte: %s",
  (text) => {
    expect(decodeFile(withStray(text))).toEqual({
      text: text.replace("@", "é"),
      encoding: { name: "utf-8", hasBom: false, hasStrayBytes: true },
    });
    expect(fixed(withStray(scale(text, "3 / 2")))).toEqual(withStray(scale(text)));
  },
);

test("a fix keeps both spellings of one character, and half a character before a line end", () => {
  // Shift-JIS has "≒" at 81E0 and at 8790.
  const saved = (pitch) => Buffer.from(scale("\x81\xe0\x87\x90\x95\\\x95", pitch), "latin1");
  expect(decodeFile(saved("3/2"), "shift_jis").text).toBe(scale("≒≒表•"));
  expect(fixed(saved("3 / 2"), "shift_jis")).toEqual(saved("3/2"));
});

test.each([undefined, "utf-8", "gb18030", "windows-1253", ...Object.keys(DESCRIPTIONS)])(
  "any bytes survive %s",
  (named) => {
    let seed = 1;
    const nextByte = () => 1 + ((seed = (seed * 48271) % 2147483647) % 253);
    for (let round = 0; round < 50; round++)
      expect(decodesLosslessly(Uint8Array.from({ length: 40 }, nextByte), named)).toBe(true);
  },
);

test("a named encoding overrules the guess, but not what a file plainly is", () => {
  expect(decodeFile(iconv.encode("Δώριος", "windows-1253"), "windows-1253").text).toBe("Δώριος");
  expect(decodeFile(Buffer.from("\uFEFFЛад"), "gbk").text).toBe("Лад");
  expect(decodeFile(Buffer.from("Octave"), "utf-16le").text).toBe("Octave");
});

test("encodings go by their usual names", () => {
  const labels = ["CP1251", "win-1250", "Shift-JIS", "cp932", "GB2312", "latin2", "UTF8", "cp866", "klingon", ""];
  const names = ["windows-1251", "windows-1250", "shift_jis", "shift_jis", "gbk", "iso-8859-2", "utf-8", "ibm866"];
  expect(labels.map(encodingNamed)).toEqual([...names, undefined, undefined]);
});

test("an editor is offered the likely encoding, but not where only a byte is stray", () => {
  const openAsUtf8 = (bytes) => problemsIn(bytes.toString(), { saved: inspectBytes(bytes) })[0];
  expect(openAsUtf8(iconv.encode(scale("平調子"), "shift_jis")).fixes()).toMatchObject([
    { title: "Reopen as Shift-JIS", encoding: "shift_jis" },
  ]);
  const stray = openAsUtf8(withStray(scale("Größe caf@")));
  expect(stray.message).toContain("a byte that is not UTF-8");
  expect(stray.fixes?.() ?? []).toEqual([]);
});
