<?php
const ROOT = '/srv';
