<?php

send($user, $address);
