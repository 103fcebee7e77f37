<?php

abstract class A implements Countable, Stringable
{
}
