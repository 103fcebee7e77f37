<ul>
<?php foreach ($rows as $row): ?>
  <li class="row"><?= $row->title ?></li>
<?php endforeach ?>
</ul>
