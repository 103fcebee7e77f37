"""Pairs of additions at one place of a generated program, which are judged by running them."""
