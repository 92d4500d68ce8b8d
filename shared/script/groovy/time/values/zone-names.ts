// The English names of zones. Intl has the long ones, but abbreviates only those of North America.

import type { Locale } from '../../locales/locale.ts';
import { unsupported } from '../../values/exceptions.ts';
import { findRegion, type Zone } from './zone.ts';

/** Java's abbreviations, each with a long name that Java and Intl agree on. */
const NAMED = `GMT Greenwich Mean, BST British Summer, IST Irish Standard, WET Western European Standard,
  WEST Western European Summer, CET Central European Standard, CEST Central European Summer,
  EET Eastern European Standard, EEST Eastern European Summer, MSK Moscow Standard, EST Eastern Standard,
  EDT Eastern Daylight, CST Central Standard, CDT Central Daylight, MST Mountain Standard, MDT Mountain Daylight,
  PST Pacific Standard, PDT Pacific Daylight, AKST Alaska Standard, AKDT Alaska Daylight, AST Atlantic Standard,
  ADT Atlantic Daylight, NST Newfoundland Standard, NDT Newfoundland Daylight, BRT Brasilia Standard,
  ART Argentina Standard, CLT Chile Standard, CLST Chile Summer, COT Colombia Standard, PET Peru Standard,
  SAST South Africa Standard, EAT East Africa, IST Israel Standard, IDT Israel Daylight, AST Arabian Standard,
  GST Gulf Standard, IRST Iran Standard, PKT Pakistan Standard, IST India Standard, NPT Nepal,
  BDT Bangladesh Standard, ICT Indochina, WIB Western Indonesia, MYT Malaysia, SGT Singapore Standard,
  PST Philippine Standard, CST China Standard, HKT Hong Kong Standard, KST Korean Standard, JST Japan Standard,
  AWST Australian Western Standard, ACST Australian Central Standard, ACDT Australian Central Daylight,
  AEST Australian Eastern Standard, AEDT Australian Eastern Daylight, NZST New Zealand Standard,
  NZDT New Zealand Daylight, UTC Coordinated Universal, AFT Afghanistan, AMT Amazon Standard, AMT Armenia Standard,
  AZT Azerbaijan Standard, BOT Bolivia, ECT Ecuador, FJT Fiji Standard, GET Georgia Standard, MMT Myanmar,
  MUT Mauritius Standard, UYT Uruguay Standard, UZT Uzbekistan Standard, VET Venezuela, WIT Eastern Indonesia,
  WITA Central Indonesia, VLAT Vladivostok Standard, YEKT Yekaterinburg Standard`;

/** Regions with no summer time, which Intl names otherwise than Java. */
const NAMES_BY_REGION: Readonly<Record<string, readonly [short: string, long: string]>> = {
  'Europe/Istanbul': ['TRT', 'Turkey Time'],
  'Pacific/Honolulu': ['HST', 'Hawaii-Aleutian Standard Time'],
  'Africa/Lagos': ['WAT', 'West Africa Standard Time'],
  'Asia/Taipei': ['CST', 'Taipei Standard Time'],
};

const SHORT_BY_LONG = new Map(
  NAMED.split(/,\s+/).map((entry) => [`${entry.replace(/^\w+ /, '')} Time`, entry.replace(/ .*/, '')]),
);

export function zoneName(zone: Zone, epochSecond: number, isLong: boolean, locale: Locale): string {
  if (zone.type === 'ZoneOffset') return zone.id;
  const isUniversal = !isLong && (zone.id === 'UTC' || zone.id === 'GMT');
  if (!isUniversal && locale.tag !== 'en_GB') locale.requireEnglish('Names of zones');
  if (zone.id === 'GMT' || zone.id === 'Etc/GMT') return isLong ? 'Greenwich Mean Time' : 'GMT';
  if (zone.id === 'UTC') return isLong ? 'Coordinated Universal Time' : 'UTC';
  if (typeof zone.rules === 'number') return zone.id;
  const own = NAMES_BY_REGION[zone.id];
  if (own && zone.offsetAt(epochSecond) === zone.standardOffsetAt(epochSecond)) return own[isLong ? 1 : 0];
  const long = zone.rules.offsetName(epochSecond * 1000, { format: 'long', locale: 'en-US' }) ?? '';
  const short = SHORT_BY_LONG.get(long) ?? unsupported(`Names for the zone ${zone.id}`);
  return isLong ? long : short;
}

/** The abbreviations that can be read: the region that Java takes each for, and its hours from UTC. */
const READABLE: Readonly<Record<string, readonly [region: string, hours: number]>> = {
  EST: ['America/New_York', -5],
  EDT: ['America/New_York', -4],
  CST: ['America/Chicago', -6],
  CDT: ['America/Chicago', -5],
  MST: ['America/Denver', -7],
  MDT: ['America/Denver', -6],
  PST: ['America/Los_Angeles', -8],
  PDT: ['America/Los_Angeles', -7],
  CET: ['Europe/Paris', 1],
  CEST: ['Europe/Paris', 2],
  JST: ['Asia/Tokyo', 9],
};

export interface NamedZone {
  readonly name: string;
  readonly zone: Zone;
  readonly offset: number;
}

/** The zone whose abbreviation the text starts with. */
export function readZoneName(text: string): NamedZone | undefined {
  const name = /^[A-Z]{3,4}\b/.exec(text)?.[0];
  const [region, hours = 0] = READABLE[name ?? ''] ?? [];
  const zone = region === undefined ? undefined : findRegion(region);
  if (name && zone) return { name, zone, offset: hours * 3600 };
  const other = /^(?:[A-Z]{2,4}T\b|MSK|WIB|[A-Z][\w ]+ Time)/.exec(text)?.[0];
  return other ? unsupported(`Dates that give their zone as "${other}"`) : undefined;
}

/** The old abbreviations that `TimeZone` takes as identifiers. */
export const SHORT_IDS: ReadonlyMap<string, string> = new Map(
  `ACT Australia/Darwin AET Australia/Sydney AGT America/Argentina/Buenos_Aires ART Africa/Cairo AST America/Anchorage
  BET America/Sao_Paulo BST Asia/Dhaka CAT Africa/Harare CNT America/St_Johns CST America/Chicago CTT Asia/Shanghai
  EAT Africa/Addis_Ababa ECT Europe/Paris EST -05:00 HST -10:00 IET America/Indiana/Indianapolis IST Asia/Kolkata
  JST Asia/Tokyo MIT Pacific/Apia MST -07:00 NET Asia/Yerevan NST Pacific/Auckland PLT Asia/Karachi
  PNT America/Phoenix PRT America/Puerto_Rico PST America/Los_Angeles SST Pacific/Guadalcanal VST Asia/Ho_Chi_Minh`
    .split(/\s+(?=[A-Z]{3} )/)
    .map((entry) => [entry.slice(0, 3), entry.slice(4)]),
);
