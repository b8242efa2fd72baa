<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class Post extends Model
{
    use HasAttachment;

    protected $fillable = ['title', 'body', 'pinned', 'attachment'];

    public function tags()
    {
        return $this->hasMany(Tag::class);
    }
}
