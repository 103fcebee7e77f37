<?php
class Pages
{
    public function home() {}
    #[Route('/{slug}')]
    public function page() {}
}
