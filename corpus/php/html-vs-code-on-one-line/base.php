<ul>
<?php foreach ($rows as $row): ?>
  <li class="row"><?= $row->name ?></li>
<?php endforeach ?>
</ul>
