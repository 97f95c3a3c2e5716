"""Install everything, then run `antlane demo`: python3 scripts/demo.py [its options]"""

import sys

from environment import call, prepare

if __name__ == "__main__":
    prepare()
    sys.exit(call("antlane", "demo", *sys.argv[1:]))
