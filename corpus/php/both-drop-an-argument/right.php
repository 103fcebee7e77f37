<?php

send($user);
