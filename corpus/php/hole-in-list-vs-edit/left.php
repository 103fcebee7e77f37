<?php

[$a, , $b] = f();
