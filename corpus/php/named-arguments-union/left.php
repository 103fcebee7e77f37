<?php

setcookie('id', path: '/', secure: true);
