<<<<<<< left
<pre><?= $a ?>   <?= $b ?></pre>
=======
<pre><?= $a ?>, <?= $b ?></pre>
>>>>>>> right
