"""Turn a JSON forecast into a bulletin, its audio and its subtitles.

python examples/forecaster.py examples/forecast.json out
"""

import argparse
import json
import sys
from datetime import date, datetime
from pathlib import Path

from tts import Synthesizer, TTSError

NEAR_DAYS = {0: "今天", 1: "明天", 2: "后天"}
DIRECTIONS = {
    "N": "北",
    "NE": "东北",
    "E": "东",
    "SE": "东南",
    "S": "南",
    "SW": "西南",
    "W": "西",
    "NW": "西北",
}


def describe_day(day: dict, today: date) -> str:
    when = date.fromisoformat(day["date"])
    name = NEAR_DAYS.get((when - today).days, f"{when.month}月{when.day}日")
    sky = day["day"] if day["day"] == day["night"] else f"{day['day']}转{day['night']}"
    clauses = [f"{name}，{sky}", f"最高气温{day['high']}℃", f"最低气温{day['low']}℃"]
    if wind := day.get("wind"):
        clauses.append(f"{DIRECTIONS[wind['direction']]}风{'～'.join(map(str, wind['force']))}级")
    if chance := day.get("precipitation"):
        clauses.append(f"降水概率{chance:.0%}")
    return "，".join(clauses) + "。"


def write_bulletin(forecast: dict) -> str:
    issued = datetime.fromisoformat(forecast["issued"])
    lines = [f"{forecast['city']}天气预报，{issued.month}月{issued.day}日{issued.hour}时发布。"]
    for alert in forecast.get("alerts", []):
        lines.append(f"{alert['hazard']}{alert['level']}预警正在生效，请注意防范。")
    lines += (describe_day(day, issued.date()) for day in forecast["days"])
    return "\n".join(lines) + "\n"


def read_forecast(path: Path) -> dict:
    """JSON in UTF-8 or UTF-16, or else in GBK, as Chinese Windows saves it."""
    content = path.read_bytes()
    try:
        return json.loads(content)
    except UnicodeDecodeError:
        return json.loads(content.decode("gb18030"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("forecast", type=Path, help="a file shaped like forecast.json")
    parser.add_argument("folder", type=Path, help="gets bulletin.txt, .mp3 and .srt")
    parser.add_argument("--voice")
    parser.add_argument("--rules", help="a folder of your own rules")
    args = parser.parse_args()
    try:
        bulletin = write_bulletin(read_forecast(args.forecast))
        synthesizer = Synthesizer(voice=args.voice, rules=args.rules)
        synthesizer.save(
            bulletin, args.folder / "bulletin.mp3", subtitles=args.folder / "bulletin.srt"
        )
        (args.folder / "bulletin.txt").write_text(bulletin, encoding="utf-8")
    except KeyError as error:
        sys.exit(f"{args.forecast}: {error} is missing or unknown")
    except (ValueError, TypeError) as error:
        sys.exit(f"{args.forecast}: {error}")
    except (OSError, TTSError) as error:
        sys.exit(str(error))
    print(bulletin, end="")


if __name__ == "__main__":
    main()
