<script setup lang="ts">
import 'checkdigit-fields/iban-input';
import { iban } from 'checkdigit-fields/core';
import { ref } from 'vue';

const account = ref('');
const paid = ref('');
</script>

<template>
  <form @reset="account = ''" @submit.prevent="paid = `Paid ${account}`">
    <iban-input v-model="account" label="Account" required />
    <button type="button" @click="account = 'DE89370400440532013000'">Use saved</button>
    <button type="reset">Reset</button>
    <button>Pay</button>
    <output>{{ paid || `${account} ${iban.isValid(account) ? 'ready' : 'not ready'}` }}</output>
  </form>
</template>
