<?php

#[Entity]
#[Queued]
class Job
{
}
