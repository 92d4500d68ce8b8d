// Digests and keyed digests, for signed requests.

import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha224, sha256, sha384, sha512, sha512_256 } from '@noble/hashes/sha2.js';
import { sha3_256, sha3_512 } from '@noble/hashes/sha3.js';
import { bytesToHex, type CHash } from '@noble/hashes/utils.js';
import { type Call, instance, type MethodTable, methods, type Row, statics } from '../operations/method.ts';
import { ByteArray } from '../values/bytes.ts';
import type { ClassName } from '../values/classes.ts';
import { fail, unsupported } from '../values/exceptions.ts';
import { whole } from '../values/numbers.ts';
import { describe, GroovyObject, type GroovyValue, isSame } from '../values/value.ts';
import { bytesOf } from './charsets.ts';
import { toBase64 } from './encodings.ts';

const HASHES = new Map<string, CHash>(
  Object.entries({
    MD5: md5,
    SHA: sha1,
    SHA1: sha1,
    SHA224: sha224,
    SHA256: sha256,
    SHA384: sha384,
    SHA512: sha512,
    'SHA512/256': sha512_256,
    SHA3256: sha3_256,
    SHA3512: sha3_512,
  }),
);

function hashNamed(name: string): CHash {
  const bare = name.toUpperCase().replace(/^HMAC|-/g, '');
  if (/^(?:MD2|SHA3\d{3}|SHA512\/224)$/.test(bare) && !HASHES.has(bare)) unsupported(`Digests with ${name}`);
  return (
    HASHES.get(bare) ??
    fail(
      'NoSuchAlgorithmException',
      `${name} MessageDigest not available`,
      `Expected a digest such as MD5, SHA-1 or SHA-256, but found ${describe(name)}.`,
    )
  );
}

/** Collects bytes until it is asked for their digest. */
class Digester extends GroovyObject {
  private readonly digestOf: CHash;
  private parts: Uint8Array[] = [];

  constructor(
    readonly type: ClassName,
    readonly algorithm: string,
    public secret?: Uint8Array,
  ) {
    super();
    this.digestOf = hashNamed(algorithm);
  }

  update(value: GroovyValue): null {
    this.parts.push(bytesOf(value));
    return null;
  }

  reset(): null {
    this.parts = [];
    return null;
  }

  /** With the call's argument as the last part, if it has one. */
  finish(call: Call): Uint8Array {
    if (this.type !== 'MessageDigest' && !this.secret)
      fail('IllegalStateException', 'MAC not initialized', 'The Mac has no key. Call init() on it first.');
    const state = this.secret ? hmac.create(this.digestOf, this.secret) : this.digestOf.create();
    if (call.has(0)) this.update(call.value(0));
    for (const part of this.parts) state.update(part);
    this.reset();
    return state.digest();
  }
}

class SecretKey extends GroovyObject {
  constructor(
    readonly bytes: Uint8Array,
    readonly algorithm: string,
  ) {
    super();
  }

  get type(): ClassName {
    return 'SecretKeySpec';
  }
}

const CRC_POLYNOMIAL = 0xedb88320;

class Checksum extends GroovyObject {
  value = 0;

  get type(): ClassName {
    return 'CRC32';
  }

  update(bytes: Uint8Array): null {
    let crc = ~this.value;
    for (const byte of bytes) {
      crc ^= byte;
      for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (CRC_POLYNOMIAL & -(crc & 1));
    }
    this.value = ~crc >>> 0;
    return null;
  }
}

const hexDigest = (name: string, bytes: Uint8Array): string => bytesToHex(hashNamed(name)(bytes));

const SHORTCUTS: readonly Row<Uint8Array>[] = [
  ['md5() -> String', 'Its MD5 digest, in hexadecimal digits.', (self) => hexDigest('MD5', self)],
  ['sha256() -> String', 'Its SHA-256 digest, in hexadecimal digits.', (self) => hexDigest('SHA256', self)],
  [
    'digest(String algorithm) -> String',
    'Its digest, in hexadecimal digits.',
    (self, call) => hexDigest(call.text(0), self),
  ],
];

const COLLECTING: readonly Row<Digester>[] = [
  ['update(Bytes bytes) -> void', 'Adds bytes.', (self, call) => self.update(call.value(0))],
  ['reset() -> void', 'Forgets the bytes that were added.', (self) => self.reset()],
  ['getAlgorithm() -> String', 'The name that it was made with.', (self) => self.algorithm],
];

function hutoolDigests(names: readonly string[], suffix: string): readonly Row<null>[] {
  return names.map((name) => [
    `${name}${suffix}(Object data) -> String`,
    'The digest of a text or bytes, in hexadecimal digits.',
    (_, call) => hexDigest(name, bytesOf(call.value(0))),
  ]);
}

export const DIGEST_TABLES: readonly MethodTable[] = [
  methods('CharSequence', bytesOf, SHORTCUTS),
  methods('Bytes', bytesOf, SHORTCUTS),
  statics('MessageDigest', [
    [
      'getInstance(String algorithm) -> MessageDigest',
      'MD5, SHA-1, SHA-256, SHA-512 and the like.',
      (_, call) => new Digester('MessageDigest', call.text(0)),
    ],
    [
      'isEqual(Bytes first, Bytes second) -> Boolean',
      'Whether two digests are the same.',
      (_, call) => isSame(call.value(0), call.value(1)),
    ],
  ]),
  methods('MessageDigest', instance(Digester), [
    ...COLLECTING,
    [
      'digest(Bytes last?) -> Bytes',
      'The digest of all that was added. It then starts afresh.',
      (self, call) => ByteArray.of(self.finish(call)),
    ],
  ]),
  statics('SecretKeySpec', [
    [
      'new(Bytes key, String algorithm) -> SecretKeySpec',
      'A key for a Mac.',
      (_, call) =>
        call.items(0).length > 0
          ? new SecretKey(bytesOf(call.value(0)), call.text(1))
          : fail('IllegalArgumentException', 'Empty key', 'A key needs at least one byte.'),
    ],
  ]),
  methods('SecretKeySpec', instance(SecretKey), [
    ['getAlgorithm() -> String', 'The name that it was made with.', (self) => self.algorithm],
    ['getEncoded() -> Bytes', 'Its bytes.', (self) => ByteArray.of(self.bytes)],
  ]),
  statics('Mac', [
    [
      'getInstance(String algorithm) -> Mac',
      'HmacSHA256, HmacSHA1, HmacSHA512, HmacMD5 and the like.',
      (_, call) =>
        /^Hmac/i.test(call.text(0))
          ? new Digester('Mac', call.text(0))
          : fail(
              'NoSuchAlgorithmException',
              `Algorithm ${call.text(0)} not available`,
              `Expected an algorithm such as HmacSHA256, but found ${describe(call.value(0))}.`,
            ),
    ],
  ]),
  methods('Mac', instance(Digester), [
    ...COLLECTING,
    [
      'init(SecretKeySpec key) -> void',
      'Sets the key, and starts afresh.',
      (self, call) => {
        self.secret = call.instance(0, SecretKey).bytes;
        return self.reset();
      },
    ],
    [
      'doFinal(Bytes last?) -> Bytes',
      'The keyed digest of all that was added.',
      (self, call) => ByteArray.of(self.finish(call)),
    ],
  ]),
  statics('CRC32', [['new() -> CRC32', 'A checksum.', () => new Checksum()]]),
  methods('CRC32', instance(Checksum), [
    ['update(Bytes bytes) -> void', 'Adds bytes.', (self, call) => self.update(bytesOf(call.value(0)))],
    ['getValue() -> Number', 'The checksum so far.', (self) => whole('Long', self.value)],
  ]),
  statics('DigestUtil', hutoolDigests(['md5', 'sha1', 'sha256', 'sha512'], 'Hex')),
  statics('SecureUtil', [
    ...hutoolDigests(['md5', 'sha1', 'sha256'], ''),
    ...['Md5', 'Sha1', 'Sha256'].map(
      (name): Row<null> => [
        `hmac${name}(Object key) -> HMac`,
        'Makes keyed digests.',
        (_, call) => new Digester('HMac', name, bytesOf(call.value(0))),
      ],
    ),
  ]),
  methods('HMac', instance(Digester), [
    [
      'digest(Object data) -> Bytes',
      'The keyed digest of a text or bytes.',
      (self, call) => ByteArray.of(self.finish(call)),
    ],
    [
      'digestHex(Object data) -> String',
      'That digest in hexadecimal digits.',
      (self, call) => bytesToHex(self.finish(call)),
    ],
    [
      'digestBase64(Object data, Boolean forUrls) -> String',
      'That digest in Base64.',
      (self, call) => (call.value(1) ? toBase64(self.finish(call), 'url', false) : toBase64(self.finish(call))),
    ],
  ]),
];
