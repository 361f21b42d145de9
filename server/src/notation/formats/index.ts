import { ASCL } from "./ascl";
import { COLL } from "./coll";
import type { Format } from "./format";
import { FREQUENCIES } from "./frequencies";
import { KONTAKT } from "./kontakt";
import { KORG } from "./korg";
import { MID } from "./mid";
import { OFFSETS } from "./offsets";
import { REAPER } from "./reaper";
import { SYX } from "./syx";
import { SYX_NOTES } from "./syx-notes";
import { TUN } from "./tun";

/** In the order in which they are offered. */
export const FORMATS: Format[] = [TUN, SYX, SYX_NOTES, MID, ASCL, KONTAKT, KORG, FREQUENCIES, COLL, REAPER, OFFSETS];
