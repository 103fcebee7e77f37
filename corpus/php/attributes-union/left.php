<?php

#[Entity]
class Job
{
}
