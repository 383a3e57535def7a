"""Tell UTF-8, UTF-16, GB18030 and Big5 apart by which reading looks most like Chinese text.

General detectors need hundreds of bytes, while a forecast or a lexicon may have ten.
"""

import codecs
import re
from collections import Counter

from tts.errors import TTSError

_SAMPLE = 4096  # bytes, from the first that is not ASCII
_ENOUGH = 256  # bytes that settle a stream which has sent no line end yet
_MARGIN = 3.0  # by which the best reading must win, in the units of _surprise
_GIBBERISH = 12.0  # mean surprise above which a reading is no text at all
_CANDIDATES = {
    "gb18030": "gb18030",
    "cp950": "big5",
    "big5hkscs": "big5",
    "utf-16-le": "utf-16-le",
    "utf-16-be": "utf-16-be",
}
_FREQUENT = frozenset(
    "的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发"
    "后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开"
    "但因只从想实日者意无力它与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物"
    "手应向头文体相见被利什二等产或新己制身果加西月话合回特代内信表化老给世位次度门任常先海通教儿原"
    "东声提立及比员解水名真论处走义各入几口认条平系气题活更别打女变四总何电数安少报才结反受目太量再"
    "感建务做接必场件计管期市直资命山金指许统区保至形便空决治展科司五基书非则听白界达光放强即像难且"
    "思王完设式色路记南品住告求程北边张该交规万取格望觉领共确传师观清今切院让识候带导运风步改收根造"
    "言联持组每车极林服快办往元士证近转令准布始呢存未远台单影具字爱流备连调深商算质团集百需价花华城"
    "石级整府离况请际约示复病息线似官火断精满支视消越器容照须九增研写称八功吗包片查轻易早除找装广显"
    "吧六七千县省州江河湖晴阴雨雪云雾雷温湿冷暖阵夜晚午暴预警降低您谢欢迎测试银"
    "這個們來為國說時會對於著過發後裡種經麼學現當沒動還進樣開從實無與長機關點業將兩間問應頭體見產話"
    "內給門兒東聲員論處義幾認條氣題別變總電數報結務場計資區書則聽達強難設記邊張該萬覺讓帶運風車辦轉"
    "準遠臺單愛連華級請約線嗎廣縣陰雲霧溫濕陣預謝歡測試銀灣"
    "，。、：；！？“”（）《》「」℃～"
)
_CONTROLS = re.compile("[\x00-\x08\x0e-\x19\x1c-\x1f]")
# Two bytes of GBK are often valid UTF-8 too, but seldom one of the letters that people type.
_ODD_LETTER = re.compile("[\u0180-\u01cc\u01dd-\u02af\u02ea-\u02ff\u0370-\u0385\u0460-\u05cf]")


def detect(data: bytes, name: str, final: bool) -> str | None:
    """The codec's name, or None if a stream should send more first."""
    unusual = re.search(rb"[^\t-\r -~]", data)
    start = max((unusual.start() if unusual else 0) - 64, 0) & ~3
    sample = data[start : start + _SAMPLE]
    whole = final and start + _SAMPLE >= len(data)
    utf8 = _try(sample, "utf-8", whole)
    if utf8 is not None and _is_text(utf8) and re.search("[\u0800-\U0010ffff]{2}", utf8):
        return "utf-8"
    if not final and len(sample) < _ENOUGH and not sample.endswith((b"\n", b"\n\0")):
        return None
    if utf8 is not None and _is_text(utf8):
        mistaken = _ODD_LETTER.search(utf8) and max(utf8) < "\u0800" and _try(sample, "gb2312")
        return "gb18030" if mistaken else "utf-8"
    damaged = sample.decode("utf-8", "replace")
    if _is_text(damaged) and len(re.findall("[一-鿿]", damaged)) > 2 * damaged.count("\ufffd"):
        return "utf-8"  # decoding will name the bad line
    return _most_likely(sample, name, whole)


def _most_likely(sample: bytes, name: str, whole: bool) -> str:
    readings: dict[str, tuple[float, str, str]] = {}
    for codec, label in _CANDIDATES.items():
        text = _try(sample, codec, whole)
        if text and _is_text(text) and label not in readings:
            surprise = sum(_surprise(char) * count for char, count in Counter(text).items())
            if surprise < _GIBBERISH * len(text):
                readings[label] = (surprise, codec, text)
    ranked = sorted(readings, key=readings.__getitem__)
    if not ranked:
        if not _is_text(sample.decode("latin-1")):
            raise TTSError(f"{name} is a binary file, not text")
        raise TTSError(
            f"{name} is not UTF-8, UTF-16, GBK or Big5; name its encoding with --encoding"
        )
    best = readings[ranked[0]]
    if len(ranked) > 1 and readings[ranked[1]][0] - best[0] < _MARGIN:
        shown = [
            f"{label} ({re.sub('[^一-鿿]', '', readings[label][2])[:8]})" for label in ranked[:2]
        ]
        raise TTSError(f"{name} could be {shown[0]} or {shown[1]}; say which with --encoding")
    return best[1]


def _try(sample: bytes, codec: str, whole: bool = False) -> str | None:
    try:
        return codecs.getincrementaldecoder(codec)().decode(sample, whole)
    except UnicodeError:
        return None


def _is_text(text: str) -> bool:
    return "\0" not in text and len(_CONTROLS.findall(text)) <= len(text) // 50


def _surprise(char: str) -> float:
    """Roughly minus the natural log of a character's frequency in Chinese text."""
    if char.isascii():
        return 3.0
    if char in _FREQUENT:
        return 6.0
    if "一" <= char <= "鿿":
        # Both standards put their few thousand common characters in a first block.
        simplified, traditional = char.encode("gb2312", "ignore"), char.encode("big5", "ignore")
        if b"\xb0" <= simplified < b"\xd8":
            return 9.5
        return 10.5 if b"\xa4" <= traditional < b"\xc7" else 14.0
    return 8.0 if "\u2010" <= char <= "\u301f" or "！" <= char <= "～" or char < "\u01dd" else 17.0
