<?php
function first() {}
