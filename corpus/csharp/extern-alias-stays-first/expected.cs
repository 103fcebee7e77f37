extern alias Old;
using System;
class A { }
