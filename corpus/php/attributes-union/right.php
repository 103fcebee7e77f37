<?php

#[Queued]
class Job
{
}
