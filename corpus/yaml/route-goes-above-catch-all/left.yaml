home:
  path: /
  controller: Home
post:
  path: /posts/{slug}
  controller: Post
