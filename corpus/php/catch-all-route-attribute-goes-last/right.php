<?php
class Pages
{
    public function home() {}
    #[Route('/contact')]
    public function contact() {}
}
