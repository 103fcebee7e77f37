<?php
class Pages
{
    public function home() {}
}
