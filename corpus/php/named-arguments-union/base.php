<?php

setcookie('id', path: '/');
