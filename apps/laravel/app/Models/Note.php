<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class Note extends Model
{
    use HasAttachment;

    protected $fillable = ['title', 'attachment'];
}
