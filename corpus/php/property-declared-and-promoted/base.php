<?php
class Cart
{
    private array $items = [];
}
