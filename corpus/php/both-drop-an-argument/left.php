<?php

send($address);
