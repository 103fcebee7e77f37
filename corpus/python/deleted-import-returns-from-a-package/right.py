import os
from shop import mailer
import sys


def run():
    return sys.argv, os, mailer
