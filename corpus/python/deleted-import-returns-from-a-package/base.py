import os
import mailer
import sys


def run():
    return sys.argv, os, mailer
