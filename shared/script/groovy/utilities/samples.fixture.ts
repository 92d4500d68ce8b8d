// Values of these classes, with which library.test.ts calls every row.
const KEY = "new SecretKeySpec('k'.bytes, 'HmacMD5')";
const RECORD = "[pbcToken: 'a', formEntityToken: 'b', id: 1]";
const ADDRESS = "'https://u@example.com:1/a%20b?c=d#e'";

export const UTILITY_SAMPLES = {
  receivers: {
    HttpService: ['context'],
    HttpBlock: ['[].tap { list -> context.http { list << it } }[0]'],
    AtomicInteger: ['new AtomicInteger()'],
    AtomicLong: ['new AtomicLong(1)'],
    Bytes: ["'a'.bytes"],
    CharSequence: ["'6162'", "'http://example.com'"],
    Charset: ['StandardCharsets.UTF_8'],
    CRC32: ['new CRC32()'],
    Decoder: ['Base64.mimeDecoder'],
    Encoder: ['Base64.encoder'],
    HexFormat: ['HexFormat.of()'],
    HMac: ["SecureUtil.hmacMd5('k')"],
    JSONArray: ["JSONUtil.parseArray('[1, {}]')"],
    JSONObject: ['JSONUtil.parseObj([a: 1])'],
    Mac: [`Mac.getInstance('HmacMD5').tap { it.init(${KEY}) }`],
    MessageDigest: ["MessageDigest.getInstance('MD5')"],
    Random: ['new Random(1)'],
    SecretKeySpec: [KEY],
    StringJoiner: ["new StringJoiner(',')"],
    Walk: [`_(${RECORD}).next`],
    URI: [`new URI(${ADDRESS})`, "new URI('')"],
    URL: [`new URL(${ADDRESS})`],
  },
  arguments: {
    Bytes: ["''.bytes", "'é'.bytes"],
    Form: ['Normalizer.Form.NFD'],
    Random: ['new Random(1)'],
    SecretKeySpec: [KEY],
    'Random.nextInt': ['1, 4'],
    'Bytes.digest': ["'MD5'"],
    'CharSequence.digest': ["'MD5'"],
    'Charset.forName': ["'UTF-8'"],
    'JSONArray.toList': ['Object'],
    'JSONUtil.toBean': ["'{}', Map"],
    'Form.valueOf': ["'NFC'"],
    'global._': [RECORD],
    'Mac.getInstance': ["'HmacMD5'"],
    'MessageDigest.getInstance': ["'MD5'"],
    'URL.new': [ADDRESS],
    'UUID.fromString': ["'1-2-3-4-5'"],
  },
};
