<?php

class Job
{
}
