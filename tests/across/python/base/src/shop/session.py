import json


def connect(host, port=80):
    return Session(host)


def range(count):
    return []


class Session(object):
    def __init__(self, host):
        self.host = host

    def shutdown(self, force):
        print("going down", force)

    def greet(self, name):
        return name

    @staticmethod
    def parse(text):
        return text.strip()
